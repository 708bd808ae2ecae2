# The parameters of every stage: change one, then run `python3 run.py dvc repro`.
# A component is a call of scipy.stats, such as "weibull_min(2, scale=3)". Checks of printed
# numbers keep to the paper's own setting, whatever stands here. Write 1e-9 as 1.0e-9.
residual_extropy:
  figure_1_rayleigh:
    n: 6
    r_values: [3, 4, 5, 6]
    component: "rayleigh()"
    t_max: 3.0
    points: 121
