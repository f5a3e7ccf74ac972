# Figure 3: the total error of the density against h.
product = ARG1
here = ARG0[:strlen(ARG0) - strlen('fig3.gp')]
table = 'fig3.csv'
width = 1100; height = 600
load here.'style.gp'
eval first('particles'); N = value + 0.0
eval heading(sprintf('Total error of the manufactured density at t = %g with N = %s', when, grouped(N)))
eval log_axes
set xrange [2e-3:1]
set yrange [2e-3:1]
quantity = 'density'
dodge = 1
full(h) = 1.6 * sqrt(1 / (N * h**2))
sparse(h) = 0.45 * sqrt(-log(h) / (N * h))
plain(h) = (p == 1 ? 0.35 : 0.45) * h**(p + 1)
logarithmic(h) = (p == 1 ? 24 : 3000) * h**(p + 1) * -log(h)
between(h, low, high, y) = h >= low && h <= high ? y : NaN
set samples 400
guides = "'+' using 1:(between($1, 0, 0.02, full($1))) with lines linestyle 100 notitle, \
          '+' using 1:(between($1, 0, 0.02, sparse($1))) with lines linestyle 100 notitle, \
          '+' using 1:(between($1, 0.1, 0.55, plain($1))) with lines linestyle 100 notitle, \
          '+' using 1:(between($1, p == 1 ? 0.033 : 0.05, 0.15, logarithmic($1))) with lines linestyle 100 notitle"

set multiplot
do for [p = 1:3:2] {
    eval panel(p == 1 ? 90 : 635, p == 1 ? 535 : 1080, 80, 480)
    set title sprintf('p = %d', p) offset 0,-0.5
    set ylabel (p == 1 ? 'relative error' : '') offset 1,0
    eval guide('1 / √(Nh^2)', 4e-3, full(4e-3), 'left offset 0.5,0.5')
    eval guide('√(|log h| / Nh)', 2.2e-3, sparse(0.03), 'left offset 0,-0.2')
    eval guide(sprintf('h^%d', p + 1), 0.45, plain(0.45), 'left offset 0.6,-0.4')
    eval guide(sprintf('h^%d |log h|', p + 1), p == 1 ? 0.1 : 0.09, logarithmic(p == 1 ? 0.1 : 0.09), 'right offset -0.5,0.5')
    if (p == 3) { eval bottom_key }
    load here.'errors.gp'
}
unset multiplot
