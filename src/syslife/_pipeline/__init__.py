"""Running the notebooks as stages, and comparing their results with the stored ones."""
