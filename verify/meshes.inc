# The readers of meshes and cases.
