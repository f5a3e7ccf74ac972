# One panel of errors against h for degree p: markers for the runs, lines for the expectation.
# `quantity` is 'density' or 'field'; `guides` are further plot elements; `dodge` parts error bars.
shift(k) = dodge ** (k - 2.5)
measured(m) = of(m, p, quantity.'_l2')
set errorbars 0.6
set pointintervalbox 0.01
plot @guides, \
     for [k = 1:4] table using (column('h') * shift(k)):(of(word(methods, k), p, quantity.'_expected')) \
         with lines linewidth 2 linecolor rgb colour(word(methods, k)) notitle, \
     for [k = 1:4] table using (column('h') * shift(k)):(measured(word(methods, k))):(column(quantity.'_sd')) \
         with yerrorbars linewidth 1.5 pointtype 0 linecolor rgb colour(word(methods, k)) notitle, \
     for [k = 1:4] table using (column('h') * shift(k)):(measured(word(methods, k))) \
         with points pointtype marker(word(methods, k)) pointsize size(word(methods, k)) \
         linecolor rgb colour(word(methods, k)) title name(word(methods, k)), \
     NaN with lines linewidth 2 linecolor rgb 'black' title 'expected'
eval next_panel
