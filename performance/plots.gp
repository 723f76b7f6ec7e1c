# For scripts/bench: time and memory for each cell, from the blocks of plots.dat.
set encoding utf8
set terminal pngcairo size 1200,520 font 'sans,13' background 'white'
set output 'plots.png'
stats 'plots.dat' using 1 nooutput
do for [k=1:4] {
  set linetype k linecolor rgb word('#0072b2 #009e73 #cc79a7 #d55e00', k) linewidth 2 pointtype 3 + 2*k pointsize 1.6
}
set logscale xy
set xrange [STATS_min/1.6:STATS_max*1.6]
set xtics STATS_min, 4 format '%.0f' nomirror
unset mxtics
set ytics nomirror
set xlabel 'cells'
set grid ytics linecolor '#cccccc'
set multiplot layout 1,2 margins 0.08,0.98,0.13,0.96 spacing 0.1
unset key
set ylabel 'microseconds for each cell'
set yrange [1:*]
plot for [k=0:*] 'plots.dat' index k using 1:2 with linespoints title columnheader(1)
set key bottom left Left reverse samplen 2
set ylabel 'kB for each cell'
set yrange [0.1:*]
plot for [k=0:*] 'plots.dat' index k using 1:3 with linespoints title columnheader(1)
unset multiplot
