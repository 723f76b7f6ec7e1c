/* Each wall is its wall_nodes and then its wall_faces, which have no padding. */
#include "verify/results/saved_walls.h"

#include "verify/base/json_keys.h"

#include <limits.h>
#include <math.h>
#include <string.h>

static size_t node_bytes(const wall_mesh *wall) { return wall->node_count * sizeof *wall->nodes; }
static size_t face_bytes(const wall_mesh *wall) { return wall->face_count * sizeof *wall->faces; }

size_t walls_size(wall_list walls) {
  size_t size = 0;
  for (const wall_mesh *wall = walls.at; wall && wall < walls.at + walls.count; wall++)
    size += node_bytes(wall) + face_bytes(wall);
  return size;
}

void walls_pack(wall_list walls, json_t *description, char bytes[]) {
  for (const wall_mesh *wall = walls.at; wall && wall < walls.at + walls.count; wall++) {
    append_to(description, "walls",
              json_pack("{so si si}", "name", json_of_text(wall->name), "nodes", wall->node_count,
                        "faces", wall->face_count));
    memcpy(bytes, wall->nodes, node_bytes(wall));
    memcpy(bytes + node_bytes(wall), wall->faces, face_bytes(wall));
    bytes += node_bytes(wall) + face_bytes(wall);
  }
}

static int count_at(const json_t *object, const char *key) {
  return (int)fmin(fmax(number_at(object, key), 1), INT_MAX);
}

wall_list walls_described(arena *pool, const json_t *description) {
  wall_list walls = {0};
  FOR_ITEMS(wall, json_object_get(description, "walls"))
    *APPEND(pool, walls.at, walls.count) =
        (wall_mesh){text_at(wall, "name"), count_at(wall, "nodes"), count_at(wall, "faces")};
  return walls;
}

static bool is_valid(const wall_mesh *wall, const wall_face *face) {
  bool ok = face->count == 3 || face->count == 4 || face->count == 6 || face->count == 9;
  for (int k = 0; ok && k < face->count; k++)
    ok = face->nodes[k] >= 0 && face->nodes[k] < wall->node_count;
  return ok;
}

bool walls_unpack(arena *pool, wall_list walls, const char bytes[]) {
  for (wall_mesh *wall = walls.at; wall && wall < walls.at + walls.count; wall++) {
    wall->nodes = memcpy(arena_allocate(pool, node_bytes(wall), 1), bytes, node_bytes(wall));
    bytes += node_bytes(wall);
    wall->faces = memcpy(arena_allocate(pool, face_bytes(wall), 1), bytes, face_bytes(wall));
    bytes += face_bytes(wall);
    for (int f = 0; f < wall->face_count; f++)
      if (!is_valid(wall, &wall->faces[f]))
        return false;
  }
  return true;
}

wall_list walls_copy(arena *pool, wall_list walls) {
  wall_list copy = {0};
  for (const wall_mesh *wall = walls.at; wall && wall < walls.at + walls.count; wall++)
    *APPEND(pool, copy.at, copy.count) = (wall_mesh){
        wall->name, wall->node_count, wall->face_count,
        memcpy(arena_allocate(pool, node_bytes(wall), 1), wall->nodes, node_bytes(wall)),
        memcpy(arena_allocate(pool, face_bytes(wall), 1), wall->faces, face_bytes(wall))};
  return copy;
}
