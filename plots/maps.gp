# Four maps in the paper's order, on one colour scale: white at zero, blue below, warm above.
# The script sets `low` and `high`, and `remark`, an expression on a row for its panel's title.
shown(method) = strcol('method') eq method && strcol('series') ne 'unit-charge'
keep = "file = strcol('map'), pixels = column('pixels'), unit = column('unit'), \
        Lx = column('length_x'), Ly = column('length_y'), \
        text = sprintf('h = 2^{−%d}, N = %s', int(column('level')), grouped(column('particles'))), \
        note = ".remark
do for [k = 1:4] {
    m = word('std hsg-full sgct hsg-sparse', k)
    file = ''
    eval "stats table using (shown(m) ? (".keep.", 0) : 0) nooutput"
    eval sprintf("file%d = file", k)
    if (file ne '') {
        eval sprintf("pixels%d = pixels; unit%d = unit; text%d = text; note%d = note", k, k, k, k)
    }
}
set palette defined (low '#08519c', low / 3.0 '#9ecae1', 0 'white', 0.25 * high '#fee391', \
                     0.5 * high '#fe9929', 0.75 * high '#cc3c02', high '#4d0a06')
set cbrange [low:high]
set colorbox user origin 1157.0/width,90.0/height size 24.0/width,1117.0/height
set cblabel 'density / mean density' offset -0.3,0
set xrange [0:Lx]
set yrange [0:Ly]
set tics out scale 0.6
unset grid

set multiplot
do for [k = 1:4] {
    eval sprintf("file = file%d", k)
    if (file ne '') {
        eval sprintf("pixels = pixels%d; unit = unit%d; text = text%d; note = note%d", k, k, k, k)
        left = k % 2 == 1 ? 70 : 625
        top = k <= 2 ? 113 : 718
        eval panel(left, left + 512, top, top + 512)
        set label '{/:Bold '.name(word('std hsg-full sgct hsg-sparse', k)).'}   '.text at graph 0,1 offset 0,1.7
        set label note at graph 0,1 offset 0,0.7 textcolor rgb grey font ',13'
        set format x (k <= 2 ? '' : '%g')
        set format y (k % 2 == 0 ? '' : '%g')
        set xlabel (k <= 2 ? '' : 'x') offset 0,0.7
        set ylabel (k % 2 == 0 ? '' : 'y') offset 1.2,0 norotate
        plot file binary array=(pixels,pixels) format='%int16' endian=little dx=Lx/pixels dy=Ly/pixels \
            origin=(Lx/pixels/2,Ly/pixels/2) using ($1 * unit) with image
        eval next_panel
        unset colorbox
    }
}
unset multiplot
