# What a results folder keeps besides its results.
