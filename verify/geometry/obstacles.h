/* The bodies in a flow, found from the mesh's boundary and whatever names it has. */
#ifndef VERIFY_GEOMETRY_OBSTACLES_H
#define VERIFY_GEOMETRY_OBSTACLES_H

#include "verify/case/case.h"
#include "verify/pictures/scene.h"

enum { MOST_OBSTACLES = 16 };

typedef struct {
  int count;
  scene *at;
} obstacle_list;

/* The largest ones, in order of size. Bodies that stand close together count as one. */
obstacle_list find_obstacles(arena *pool, const flow_case *c);

#endif
