# For scripts/draw-docs: the tutorial's mesh as Gmsh makes it, and after weakflow has refined it.
set terminal pngcairo font 'sans,15' size 1500,760 background 'white' noenhanced
unset key
unset border
unset tics
set size ratio -1
set xrange [-0.4:5.4]
set yrange [-0.18:1.18]
set margins 0, 0, 0, 2
set multiplot layout 2,1

set label 'inlet' at -0.05,0.5 right
set label 'outlet' at 5.05,0.5 left
set label 'walls' at 2.5,1.08 center
set label 'walls' at 0.8,-0.08 center
set label 'walls' at 3.7,-0.08 center
set label 'bump' at 2,0.06 center
set title "Gmsh's mesh, with the names of its boundaries" offset 0,-0.8
plot 'unrefined.dat' with lines linewidth 1.5 linecolor '#222222'

unset label
set title 'After refine: 2' offset 0,-1.8
plot 'refined.dat' with lines linecolor '#222222'
unset multiplot
