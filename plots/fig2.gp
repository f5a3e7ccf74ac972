# Figure 2: the noise of density and field against h.
product = ARG1
here = ARG0[:strlen(ARG0) - strlen('fig2.gp')]
table = 'fig2.csv'
width = 1100; height = 960
load here.'style.gp'
eval first('particles'); N = value + 0.0
eval first('seeds')
eval heading(sprintf('Noise at t = %g with N = %s: mean and deviation of %s runs', when, grouped(N), value))
eval log_axes
# The ranges move with the noise if N is not the paper's.
noise = sqrt(1000 / N)
set xrange [2e-3:0.2]
full(h) = sqrt(1 / (N * h**2))
sparse(h) = sqrt(-log(h) / (N * h))
field(h) = 13.2 * sqrt(-log(h) / N)

set multiplot
do for [row = 0:1] {
    do for [p = 1:3:2] {
        eval panel(p == 1 ? 90 : 635, p == 1 ? 535 : 1080, 80 + 440 * row, 400 + 440 * row)
        quantity = word('density field', row + 1)
        set title sprintf('%s, p = %d', quantity, p) offset 0,-0.5
        set ylabel (p == 1 ? 'relative error' : '') offset 1 - row,0
        dodge = row == 0 ? 1 : 1.06
        if (row == 0) {
            set yrange [0.1 * noise:10 * noise]
            set ytics autofreq
            guides = "'+' using 1:(1.6 * full($1)) with lines linestyle 100 notitle, \
                      '+' using 1:(0.45 * sparse($1)) with lines linestyle 100 notitle"
            eval guide('1 / √(Nh^2)', 0.014, 1.6 * full(0.014), 'left offset 0.8,0.4')
            eval guide('√(|log h| / Nh)', 0.014, 0.45 * sparse(0.014), 'right offset -1.5,-0.7')
        } else {
            set yrange [0.25 * noise:1.3 * noise]
            if (N == 1000) { set ytics ('0.3' 0.3, '0.4' 0.4, '0.5' 0.5, '0.7' 0.7, '1' 1) }
            guides = "'+' using 1:(field($1)) with lines linestyle 100 notitle"
            eval guide('√(|log h| / N)', 0.01, field(0.01), 'left offset 0,1.2')
        }
        if (row == 1 && p == 3) { eval bottom_key }
        load here.'errors.gp'
    }
}
unset multiplot
