# Figure 5: the error of the ring's density against h; below it, the bias alone.
product = ARG1
here = ARG0[:strlen(ARG0) - strlen('fig5.gp')]
table = 'fig5.csv'
width = 1100; height = 960
load here.'style.gp'
eval first('particles'); N = value + 0.0
eval heading(sprintf('Error of the diocotron ring at t = %g with N = %s, and its bias alone', when, grouped(N)))
eval log_axes
set xrange [7e-4:0.3]
quantity = 'density'
dodge = 1
plain(h) = (p == 1 ? 1 : 4) * (row == 0 ? 6 : 1) * h**(p + 1)
logarithmic(h) = (p == 1 ? 3000 : 1.5e7) * (row == 0 ? 1 : p == 1 ? 2 : 60) * h**(p + 1) * -log(h)
set samples 400
guides = "'+' using 1:(plain($1)) with lines linestyle 100 notitle, \
          '+' using 1:(row == 1 || logarithmic($1) > 0.22 ? logarithmic($1) : NaN) with lines linestyle 100 notitle"

set multiplot
do for [row = 0:1] {
    do for [p = 1:3:2] {
        eval panel(p == 1 ? 90 : 635, p == 1 ? 535 : 1080, 80 + 440 * row, 400 + 440 * row)
        set title sprintf('%s, p = %d', row == 0 ? 'total error' : 'bias', p) offset 0,-0.5
        set ylabel (p == 1 ? 'relative error' : '') offset 1,0
        at = row == 0 ? (p == 1 ? 0.08 : 0.17) : 0.02
        eval guide(sprintf('h^%d', p + 1), at, plain(at), 'left offset 0.6,-0.5')
        at = row == 0 ? (p == 1 ? 6e-3 : 0.009) : (p == 1 ? 5e-3 : 3.5e-3)
        eval guide(sprintf('h^%d |log h|', p + 1), at, logarithmic(at), 'right offset -0.5,0.3')
        if (row == 0) {
            set yrange [7e-3:1]
            if (p == 3) { eval bottom_key }
            load here.'errors.gp'
        } else {
            set yrange [1e-7:3]
            plot @guides, for [m in methods] table using 'h':(of(m, p, 'density_bias')) \
                with linespoints linewidth 2 pointtype marker(m) pointsize size(m) \
                linecolor rgb colour(m)
            eval next_panel
        }
    }
}
unset multiplot
