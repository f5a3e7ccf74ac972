# Figure 1: the bias of density and field against h.
product = ARG1
here = ARG0[:strlen(ARG0) - strlen('fig1.gp')]
table = 'fig1.csv'
width = 1100; height = 600
load here.'style.gp'
eval heading(sprintf('Bias of the manufactured solution at t = %g', when))
eval log_axes
set xrange [2e-3:1]
set yrange [1e-9:2]
set ytics 1e-9, 10, 1
unset mytics
dashes(p) = p == 1 ? 1 : p == 3 ? 2 : 3
set dashtype 2 (7,4)
set dashtype 3 (2,3)
curves = "for [p = 1:5:2] for [m in 'hsg-sparse hsg-full'] table using 'h':(of(m, p, quantity)) \
    with linespoints linewidth 2 dashtype dashes(p) pointtype marker(m) pointsize size(m) \
    linecolor rgb colour(m) notitle"
set style line 100 linecolor rgb '#999999' linewidth 1.2 dashtype solid

# Each guide runs between the two spaces' curves of its degree.
set multiplot
eval panel(90, 535, 80, 480)
set title 'density, L² norm' offset 0,-0.5
set ylabel 'relative error' offset 1,0
quantity = 'density_bias'
eval guide('h^2', 3e-3, 3 * 3e-3**2, 'center offset -0.3,0.7')
eval guide('h^4', 4.5e-3, 8 * 4.5e-3**4, 'right offset -0.3,0.5')
eval guide('h^6', 0.06, 60 * 0.06**6, 'left offset 0.8,-0.1')
plot sample [h = 2.5e-3:0.04] '+' using (h):(3 * h**2) with lines linestyle 100, \
     [h = 3.5e-3:0.06] '+' using (h):(8 * h**4) with lines linestyle 100, \
     [h = 0.016:0.06] '+' using (h):(60 * h**6) with lines linestyle 100, @curves
eval next_panel

eval panel(635, 1080, 80, 480)
set title 'field, H¹ seminorm of the potential' offset 0,-0.5
unset ylabel
quantity = 'field_bias'
eval guide('h', 3e-3, 3.6 * 3e-3, 'center offset -0.5,0.5')
eval guide('h^3', 3e-3, 8 * 3e-3**3, 'center offset -0.5,0.7')
eval guide('h^5', 0.06, 20 * 0.06**5, 'left offset 0.8,-0.1')
eval bottom_key
plot sample [h = 2.5e-3:0.06] '+' using (h):(3.6 * h) with lines linestyle 100 notitle, \
     [h = 2.5e-3:0.06] '+' using (h):(8 * h**3) with lines linestyle 100 notitle, \
     [h = 0.0088:0.06] '+' using (h):(20 * h**5) with lines linestyle 100 notitle, @curves, \
     for [m in 'hsg-sparse hsg-full'] NaN with points pointtype marker(m) pointsize size(m) \
         linecolor rgb colour(m) title name(m), \
     for [p = 1:5:2] NaN with lines linewidth 2 dashtype dashes(p) linecolor rgb 'black' \
         title 'p = '.p
unset multiplot
