# For conda users: `conda env create`, in the checkout. This file has not been tested.
name: syslife
channels:
  - conda-forge
dependencies:
  - python>=3.11
  - pip
  - git
  - pip:
      - -r requirements.txt
      - -e .
