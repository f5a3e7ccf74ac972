# Figure 6: maps of the diocotron instability.
product = ARG1
here = ARG0[:strlen(ARG0) - strlen('fig6.gp')]
table = 'fig6.csv'
width = 1280; height = 1320
load here.'style.gp'
eval first('degree')
eval heading(sprintf('Diocotron instability: electron density at t = %g, p = %s', when, value))
low = -1; high = 10
set cbtics 1
remark = "sprintf('minimum %.2f; negative part %.2f %% of the charge', \
                  column('least'), 100 * column('negative_charge'))"
load here.'maps.gp'
