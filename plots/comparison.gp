# The particles that each method needs for the target error, at its best level and degree.
product = ARG1
here = ARG0[:strlen(ARG0) - strlen('comparison.gp')]
table = 'comparison.csv'
width = 1100; height = 600
load here.'style.gp'
eval first('target')
eval heading(sprintf('Particles needed for a density error of %s, at the best level and degree', value))
set logscale x
set format x '10^{%T}'
set xrange [1e4:1e14]
set xtics 1e4, 100, 1e10
unset mxtics
set yrange [4.6:0.4]
unset grid
place(method) = sum [k = 1:4] (word(methods, k) eq method ? k : 0)
needed(series) = strcol('series') eq series && column('best') == 1 ? column('needed') : NaN
about(n) = n < 1e6 ? sprintf('%.0f thousand', n / 1e3) : n < 1e9 ? sprintf('%.3g million', n / 1e6) : \
           sprintf('%.3g billion', n / 1e9)
caption(n) = n != n ? '' : sprintf('%s; n = %d, p = %d', about(n), int(column('level')), int(column('degree')))

set multiplot
do for [k = 1:4] {
    series = word('2d 2d-debye 3d 3d-debye', k)
    left = k % 2 == 1 ? 100 : 610
    top = k <= 2 ? 80 : 340
    eval panel(left, left + 475, top, top + 175)
    set title (k <= 2 ? '2D' : '3D').(k % 2 == 1 ? ', any level n' : ', Debye length resolved: n ≥ 6') offset 0,-0.5
    set xlabel (k <= 2 ? '' : 'particles of each species') offset 0,0.4
    set ytics scale 0 ('' 0)
    if (k % 2 == 1) { set for [j = 1:4] ytics add (name(word(methods, j)) j) }
    plot table using (1e4):(place(strcol('method'))):(needed(series) - 1e4):(0) \
             with vectors nohead linewidth 1 linecolor rgb '#bbbbbb', \
         for [m in methods] table using (strcol('method') eq m ? needed(series) : NaN):(place(m)) \
             with points pointtype marker(m) pointsize 1.5 * size(m) linecolor rgb colour(m), \
         table using (needed(series)):(place(strcol('method'))):(caption(needed(series))) \
             with labels left offset 1.7,0 font ',14'
    eval next_panel
}
unset multiplot
