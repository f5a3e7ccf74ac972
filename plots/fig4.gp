# Figure 4: maps of the manufactured density.
product = ARG1
here = ARG0[:strlen(ARG0) - strlen('fig4.gp')]
table = 'fig4.csv'
width = 1280; height = 1320
load here.'style.gp'
eval first('degree')
eval heading(sprintf('Manufactured electron density at t = %g, p = %s', when, value))
low = -0.25; high = 2.75
remark = "sprintf('error %.3f, expected %.3f', column('density_l2'), column('density_expected'))"
load here.'maps.gp'
