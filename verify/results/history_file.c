/* The file is in NumPy's format 1.0: a header of 128 bytes, and then the doubles row by row. Rows
 * are only ever appended, so a checkpoint needs no more than their number and their digest. */
#include "verify/base/files.h"
#include "verify/base/json_keys.h"
#include "verify/results/history.h"

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <unistd.h>

enum { HEADER_SIZE = 128, BUFFERED_NUMBERS = 1 << 15, WINDOW_SIZE = 4 << 20 };

/* They take 20 MB of results.json, and three times that of a reader's memory. */
static const double most_listed_numbers = 1e6;

/* It is not UTF-8, so no file that is read can have it. */
static const char location_key[] = "\377location";

typedef struct {
  char bytes[HEADER_SIZE];
} file_header;

static file_header header_of(int rows, int columns) {
  file_header header = {"\x93NUMPY\x01\x00\x76\x00"}; /* 0x76 bytes follow */
  enum { OPENING = 10 };
  char text[HEADER_SIZE - OPENING];
  const int length =
      snprintf(text, sizeof text, "{'descr': '%cf8', 'fortran_order': False, 'shape': (%d, %d), }",
               *(const uint8_t *)&(uint16_t){1} ? '<' : '>', rows, columns);
  memset(header.bytes + OPENING, ' ', sizeof text);
  memcpy(header.bytes + OPENING, text, length);
  header.bytes[HEADER_SIZE - 1] = '\n';
  return header;
}

static off_t size_of_file(int rows, int columns) {
  return HEADER_SIZE + (off_t)rows * columns * (off_t)sizeof(double);
}

static digest add_row(digest d, const double row[], int columns) {
  return digest_bytes(d, (const char *)row, columns * sizeof *row);
}

/* ---- Descriptions ---- */

history_file_view view_history_file(const json_t *description) {
  const double rows = number_at(description, "rows");
  history_file_view view = {.columns = json_object_get(description, "columns"),
                            .rows = rows >= 0 && rows <= INT_MAX ? (int)rows : 0,
                            .location = text_at(description, location_key)};
  view.column_count = (int)json_array_size(view.columns);
  view.is_short = (double)view.rows * view.column_count <= most_listed_numbers;
  return view;
}

void history_locate(json_t *run, const char *path) {
  json_t *description = json_object_get(run, "history_file");
  json_object_set_new_nocheck(description, location_key, json_string_nocheck(path));
}

/* ---- Reading ---- */

bool history_open(history_reader *reader, const history_file_view *file) {
  *reader = (history_reader){
      .file = is_regular_file(file->location) ? open(file->location, O_RDONLY | O_CLOEXEC) : -1,
      .row_size = file->column_count * sizeof(double),
      .next = HEADER_SIZE};
  struct stat status;
  if (file->column_count == 0 || reader->file < 0 || fstat(reader->file, &status) != 0 ||
      (status.st_size - HEADER_SIZE) / (off_t)reader->row_size < file->rows)
    return false;
  reader->rows_left = file->rows;
  return true;
}

static void unmap_window(history_reader *reader) {
  if (reader->window)
    munmap(reader->window, reader->end - reader->start);
}

/* A mapping copies nothing, which matters to a reader that wants one column of hundreds. */
const double *history_next_row(history_reader *reader) {
  if (reader->rows_left == 0)
    return NULL;
  if (reader->next + reader->row_size > reader->end) {
    unmap_window(reader);
    reader->start = reader->next - reader->next % WINDOW_SIZE;
    reader->end = reader->start + WINDOW_SIZE + reader->row_size;
    reader->window = mmap(NULL, reader->end - reader->start, PROT_READ, MAP_PRIVATE, reader->file,
                          (off_t)reader->start);
    if (reader->window == MAP_FAILED)
      out_of_memory(0);
  }
  const char *row = reader->window + (reader->next - reader->start);
  reader->next += reader->row_size;
  reader->rows_left--;
  return (const double *)row;
}

void history_close(history_reader *reader) {
  unmap_window(reader);
  if (reader->file >= 0)
    close(reader->file);
}

static bool has_nothing_else(int file, const history_file_view *view) {
  file_header found;
  return lseek(file, 0, SEEK_END) == size_of_file(view->rows, view->column_count) &&
         pread(file, found.bytes, HEADER_SIZE, 0) == HEADER_SIZE &&
         memcmp(found.bytes, header_of(view->rows, view->column_count).bytes, HEADER_SIZE) == 0;
}

bool history_is_intact(const json_t *description, bool may_go_on, failure *why) {
  const history_file_view view = view_history_file(description);
  const char *path = view.location;
  if (access(path, R_OK) != 0)
    return FAIL_INPUT(why, (place){0}, "cannot read %s: %s", path, strerror(errno));
  history_reader reader;
  const bool fits =
      history_open(&reader, &view) && (may_go_on || has_nothing_else(reader.file, &view));
  digest sum = empty_digest;
  for (const double *row; fits && (row = history_next_row(&reader));)
    sum = add_row(sum, row, view.column_count);
  history_close(&reader);
  return (fits && text_is(description, "digest", write_digest(sum).text)) ||
         FAIL_INPUT(why, ((place){path, 0}),
                    "is damaged: it is not the history that was saved with the results");
}

/* ---- As lists ---- */

static json_t *empty_lists(const json_t *columns) {
  json_t *lists = json_object();
  FOR_ITEMS(name, columns)
    json_object_set_new(lists, string_of(name), json_array());
  return lists;
}

static void list_row(json_t *lists, const double row[]) {
  for (void *at = json_object_iter(lists); at; at = json_object_iter_next(lists, at))
    json_array_append_new(json_object_iter_value(at), json_of_number(*row++));
}

/* NULL if the file cannot be read. */
static json_t *lists_in(const history_file_view *file) {
  history_reader reader;
  json_t *lists = history_open(&reader, file) ? empty_lists(file->columns) : NULL;
  for (const double *row; (row = history_next_row(&reader));)
    list_row(lists, row);
  history_close(&reader);
  return lists;
}

json_t *history_for_results(const char **name, const json_t *value) {
  if (!json_object_get(value, location_key))
    return NULL;
  const history_file_view file = view_history_file(value);
  json_t *shown = file.is_short ? lists_in(&file) : NULL;
  if (shown) {
    *name = "history";
    return shown;
  }
  shown = json_copy((json_t *)value);
  json_object_del(shown, location_key);
  return shown;
}

static digest digest_of_lists(const json_t *lists, size_t rows) {
  arena pool = {0};
  const json_t **columns = NULL;
  int count = 0;
  FOR_NAMES(name, lists)
    *APPEND(&pool, columns, count) = json_object_get(lists, name);
  double *row = arena_allocate(&pool, count, sizeof *row);
  digest sum = empty_digest;
  for (size_t i = 0; i < rows; i++) {
    for (int k = 0; k < count; k++)
      row[k] = number_of(json_array_get(columns[k], i));
    sum = add_row(sum, row, count);
  }
  arena_release(&pool);
  return sum;
}

digest history_digest(const json_t *history) {
  digest d = empty_digest;
  if (*text_at(history, "digest")) {
    const history_file_view file = view_history_file(history);
    d.bits = file.rows;
    FOR_ITEMS(name, file.columns)
      d = digest_text(d, string_of(name));
    return digest_text(d, text_at(history, "digest"));
  }
  const size_t rows = json_array_size(json_object_iter_value(json_object_iter((json_t *)history)));
  d.bits = rows;
  FOR_NAMES(name, history)
    d = digest_text(d, name);
  return digest_text(d, write_digest(digest_of_lists(history, rows)).text);
}

/* ---- Writing ---- */

static int columns_of_log(const history_log *log) { return (int)json_array_size(log->columns); }

void history_add_column(history_log *log, const char *name) {
  if (!log->columns)
    log->columns = json_array();
  json_array_append_new(log->columns, json_string(name));
}

static bool write_at(int file, const void *bytes, size_t size, off_t offset) {
  for (size_t done = 0; done < size;) {
    const ssize_t count =
        pwrite(file, (const char *)bytes + done, size - done, offset + (off_t)done);
    if (count < 0 && errno != EINTR)
      return false;
    done += count > 0 ? count : 0;
  }
  return true;
}

/* The errno, or 0. The file is cut to length, since a run that was stopped may have written more.
 */
static int write_buffer(history_log *log, bool must_reach_disk) {
  const int columns = columns_of_log(log),
            file = open(log->path, O_WRONLY | O_CREAT | O_CLOEXEC, 0666);
  if (file < 0)
    return errno;
  const off_t start = size_of_file(log->rows_in_file, columns),
              end = size_of_file(log->rows, columns);
  const bool is_written =
      write_at(file, log->buffer, end - start, start) &&
      (!must_reach_disk || (write_at(file, header_of(log->rows, columns).bytes, HEADER_SIZE, 0) &&
                            ftruncate(file, end) == 0 && fsync(file) == 0));
  int error = is_written ? 0 : errno;
  if (close(file) != 0 && !error)
    error = errno;
  if (!error)
    log->rows_in_file = log->rows;
  return error;
}

static void enlarge_buffer(history_log *log) {
  const int columns = columns_of_log(log), used = log->rows - log->rows_in_file;
  log->room = used == 0 ? BUFFERED_NUMBERS / columns + 1 : used < INT_MAX / 2 ? 2 * used : INT_MAX;
  double *larger = realloc(log->buffer, (size_t)log->room * columns * sizeof *larger);
  if (!larger)
    out_of_memory(0);
  log->buffer = larger;
}

/* results.json has one null for all that is not finite, so the file has one NaN. */
void history_add_row(history_log *log, const double numbers[]) {
  const int columns = columns_of_log(log);
  if (log->rows - log->rows_in_file == log->room &&
      (log->room == 0 || !log->path || write_buffer(log, false) != 0))
    enlarge_buffer(log);
  double *row = &log->buffer[(size_t)(log->rows++ - log->rows_in_file) * columns];
  for (int k = 0; k < columns; k++)
    row[k] = isfinite(numbers[k]) ? numbers[k] : NAN;
  log->sum = add_row(log->sum, row, columns);
}

json_t *history_save(history_log *log, failure *why) {
  const int error = write_buffer(log, true);
  if (!error)
    return json_pack("{si sO ss}", "rows", log->rows, "columns", log->columns, "digest",
                     write_digest(log->sum).text);
  cannot_write(log->path, error, why);
  return NULL;
}

void history_continue(history_log *log, const json_t *description) {
  log->rows = log->rows_in_file = view_history_file(description).rows;
  log->sum = read_digest(text_at(description, "digest"));
}

/* The rows in the file and then those in memory; NULL if the former cannot be read. */
static json_t *lists_of_log(const history_log *log) {
  const history_file_view file = {log->columns, log->rows_in_file, columns_of_log(log), log->path};
  json_t *lists = log->path && file.rows > 0 ? lists_in(&file) : empty_lists(log->columns);
  for (int i = 0; i < log->rows - log->rows_in_file; i++)
    list_row(lists, &log->buffer[(size_t)i * file.column_count]);
  return lists;
}

bool history_read_column(const history_log *log, const char *name, double numbers[], failure *why) {
  const history_file_view file = {log->columns, log->rows_in_file, columns_of_log(log), log->path};
  int column = 0;
  while (column < file.column_count - 1 &&
         strcmp(string_of(json_array_get(log->columns, column)), name) != 0)
    column++;
  for (int i = file.rows; i < log->rows; i++)
    numbers[i] = log->buffer[(size_t)(i - file.rows) * file.column_count + column];
  if (file.rows == 0)
    return true;
  history_reader reader;
  const bool is_open = history_open(&reader, &file);
  for (const double *row; (row = history_next_row(&reader));)
    *numbers++ = row[column];
  history_close(&reader);
  return is_open || FAIL_SYSTEM(why, "cannot read the history back from %s", log->path);
}

bool history_finish(history_log *log, json_t *run, failure *why) {
  const double numbers = (double)log->rows * columns_of_log(log);
  const bool needs_file = log->path && (log->rows_in_file > 0 || numbers > BUFFERED_NUMBERS);
  failure unsaved = {0};
  json_t *description = needs_file ? history_save(log, &unsaved) : NULL;
  if (description)
    return json_object_set_new(run, "history_file", description) == 0;
  const bool may_list = !log->path || numbers <= most_listed_numbers;
  if (may_list && json_object_set_new(run, "history", lists_of_log(log)) == 0)
    return true;
  *why = unsaved;
  return false;
}

void history_release(history_log *log) {
  json_decref(log->columns);
  free(log->buffer);
}
