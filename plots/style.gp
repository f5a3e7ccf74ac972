# What all figures share. `hsgpic paper` calls a script, in the folder of the tables, as
#     gnuplot -e "looks = 'METHOD COLOUR MARKER OPEN-MARKER ...'" -c figN.gp figN.svg
# and the script sets `product`, `table`, `width` and `height` (in pixels) before it loads this.
set encoding utf8
format = product[strlen(product) - 2:]
if (format eq 'svg') {
    set terminal svg size width,height dynamic font 'DejaVu Sans,16' background 'white'
    dot = 0.85
}
if (format eq 'png') {
    set terminal pngcairo size width,height font 'DejaVu Sans,15'
    dot = 1.4
}
if (format eq 'pdf') {
    set terminal pdfcairo size width/100.0,height/100.0 font 'DejaVu Sans,17' linewidth 1.15
    dot = 1.1
}
set output product
set datafile separator ','

# What holds for a whole table comes from its first row.
set datafile missing 'nan'
first(name) = sprintf("stats table using (value = strcol('%s'), column('level')) every ::0::0 nooutput", name)
eval first('label');   label = value
eval first('version'); origin = 'hsgpic '.value
eval first('engine');  origin = origin.', '.value.' engine'
eval first('seed');    origin = origin.', seed '.value
eval first('time');    when = value + 0

look(method, k) = word(looks[strstrt(looks, method.' '):], k + 1)
colour(method) = look(method, 1)
marker(method) = look(method, 2) + 0
name(method) = method eq 'hsg-sparse' ? 'HSG-(1)' : method eq 'hsg-full' ? 'HSG-(∞)' : \
               method eq 'sgct' ? 'SGCT' : 'STD'
methods = 'hsg-sparse hsg-full sgct std'
# Squares look larger than the other markers of the same size.
size(method) = dot * (method eq 'hsg-full' ? 0.9 : method eq 'hsg-sparse' ? 1 : 1.1)
grouped(n) = n < 1000 ? sprintf('%.0f', n) : \
             grouped(floor(n / 1000.0)).sprintf(',%03.0f', n - 1000.0 * floor(n / 1000.0))

# A column, in the rows of one method and degree.
of(method, p, heading) = strcol('method') eq method && column('degree') == p ? column(heading) : NaN

grey = '#555555'
set style line 100 linecolor rgb '#777777' linewidth 1.3 dashtype (6,4)
set border linewidth 1 linecolor rgb grey
set tics nomirror scale 0.7,0.35 textcolor rgb 'black'
set grid linetype 1 linecolor rgb '#e8e8e8'
unset key

# Labels 1 to 3 head the figure and are drawn with its first panel only.
heading(text) = sprintf("set label 1 '{/:Bold %s}' at screen 0.012,1 - 22.0/height left", text)
set label 2 origin at screen 0.992,10.0/height right font ',10' textcolor rgb grey noenhanced
if (label ne 'full size') {
    set label 3 '{/:Bold '.label.'}' at screen 0.008,12.0/height left textcolor rgb '#c00000'
}
next_panel = 'unset label; unset key; unset arrow'

# A panel between these pixels, counted from the top left.
panel(left, right, top, bottom) = \
    sprintf('set lmargin at screen %f; set rmargin at screen %f; ', 1.0 * left / width, 1.0 * right / width). \
    sprintf('set tmargin at screen %f; set bmargin at screen %f', 1 - 1.0 * top / height, 1 - 1.0 * bottom / height)
bottom_key = 'set key at screen 0.5,54.0/height center top vertical maxrows 1 Left reverse samplen 2'

# A slope guide's name, at a point on it.
guide(text, x, y, where) = sprintf("set label '%s' at %g,%g %s textcolor rgb grey front", text, x, y, where)
log_axes = "set logscale xy; set format xy '10^{%T}'; set xlabel 'mesh size h' offset 0,0.4"
