mesh: {file: /dev/zero}
fluid: {viscosity: 1}
boundaries: {all: wall}
