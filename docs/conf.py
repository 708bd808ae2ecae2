"""Sphinx's settings for the book."""

from syslife import __version__

project = html_title = "syslife"
author = "The syslife developers"
copyright = author
release = __version__

extensions = ["myst_nb", "sphinx.ext.autodoc", "sphinx.ext.napoleon", "sphinx-mathjax-offline"]
myst_enable_extensions = ["dollarmath", "amsmath"]
myst_dmath_double_inline = True
myst_heading_anchors = 3
# The book shows the stored outputs, which the tests hold to be current.
nb_execution_mode = "off"
nb_output_stderr = "error"
autodoc_member_order = "bysource"
autodoc_typehints = "none"

html_theme = "furo"
html_static_path = ["_static"]
html_css_files = ["book.css"]
html_show_sourcelink = html_copy_source = False
