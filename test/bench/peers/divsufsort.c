// Builds the suffix array of a file with libdivsufsort, and its LCP array with Kasai's algorithm.
// Prints, as JSON, the time that those two took and a checksum of each array.

#include <divsufsort.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

static void require(int condition, const char *failure) {
  if (condition) return;
  fprintf(stderr, "%s\n", failure);
  exit(EXIT_FAILURE);
}

static void *allocate(size_t bytes) {
  void *memory = malloc(bytes);
  require(memory != NULL, "There is not enough memory.");
  return memory;
}

static uint8_t *read_file(const char *name, int32_t *length) {
  FILE *file = fopen(name, "rb");
  require(file != NULL && fseek(file, 0, SEEK_END) == 0, "The input cannot be opened.");
  long size = ftell(file);
  require(size > 0 && size <= INT32_MAX, "The input is empty or too long.");
  rewind(file);
  uint8_t *text = allocate(size);
  require(fread(text, size, 1, file) == 1, "The input cannot be read.");
  fclose(file);
  *length = (int32_t)size;
  return text;
}

static int32_t *kasai(const uint8_t *text, const int32_t *suffix_array, int32_t n) {
  int32_t *lcp = allocate(n * sizeof *lcp);
  int32_t *row_of = allocate(n * sizeof *row_of);
  for (int32_t row = 0; row < n; row++) row_of[suffix_array[row]] = row;
  for (int32_t position = 0, shared = 0; position < n; position++) {
    int32_t row = row_of[position];
    if (row == 0) {
      lcp[0] = shared = 0;
      continue;
    }
    int32_t above = suffix_array[row - 1];
    int32_t limit = n - (position > above ? position : above);
    while (shared < limit && text[position + shared] == text[above + shared]) shared++;
    lcp[row] = shared;
    if (shared > 0) shared--;
  }
  free(row_of);
  return lcp;
}

// FNV-1a, an entry at a time.
static unsigned checksum(const int32_t *array, int32_t n) {
  uint32_t hash = 2166136261u;
  for (int32_t i = 0; i < n; i++) hash = (hash ^ (uint32_t)array[i]) * 16777619u;
  return hash;
}

static double milliseconds(void) {
  struct timespec now;
  clock_gettime(CLOCK_MONOTONIC, &now);
  return now.tv_sec * 1e3 + now.tv_nsec / 1e6;
}

int main(int argc, char **argv) {
  require(argc == 2, "Usage: divsufsort FILE");
  int32_t n;
  const uint8_t *text = read_file(argv[1], &n);

  double started = milliseconds();
  int32_t *suffix_array = allocate(n * sizeof *suffix_array);
  require(divsufsort(text, suffix_array, n) == 0, "The sort failed.");
  int32_t *lcp = kasai(text, suffix_array, n);
  double elapsed = milliseconds() - started;

  printf("{\"milliseconds\": %f, \"answer\": \"%u %u\"}\n", elapsed, checksum(suffix_array, n), checksum(lcp, n));
  return EXIT_SUCCESS;
}
