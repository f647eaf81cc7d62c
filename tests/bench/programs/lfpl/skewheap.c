#include <stdio.h>
#include <stdlib.h>

typedef struct heap { long time; struct heap *left, *right; } heap;

static heap *meld(heap *a, heap *b) {
  if (!a) return b;
  if (!b) return a;
  if (a->time > b->time) { heap *t = a; a = b; b = t; }
  heap *melded = meld(a->right, b);
  a->right = a->left;
  a->left = melded;
  return a;
}

static long next(long seed) { return (seed * 1103515245 + 12345) % 2147483648; }

int main(void) {
  heap *cells = calloc(20000, sizeof *cells), *h = NULL;
  for (long i = 0, seed = 1; i < 20000; i++, seed = next(seed)) {
    cells[i].time = seed % 100000;
    h = meld(&cells[i], h);
  }
  for (long events = 3000000, seed = 7; events > 0; events--, seed = next(seed)) {
    heap *rest = meld(h->left, h->right);
    *h = (heap){h->time + seed % 100000, NULL, NULL};
    h = meld(h, rest);
  }
  printf("%ld\n", h->time);
}
