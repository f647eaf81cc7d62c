#include <stdio.h>
#include <stdlib.h>

typedef struct list { long head; struct list *tail; } list;

static list *insert(list *cell, list *l) {
  if (!l || cell->head <= l->head) { cell->tail = l; return cell; }
  l->tail = insert(cell, l->tail);
  return l;
}

static list *sort(list *l) { return l ? insert(l, sort(l->tail)) : NULL; }

int main(void) {
  list *cells = calloc(3000, sizeof *cells);
  for (int i = 0; i + 1 < 3000; i++) cells[i].tail = &cells[i + 1];
  long sum = 0;
  for (long rounds = 30; rounds > 0; rounds--) {
    long seed = rounds;
    for (list *l = cells; l; l = l->tail, seed = (seed * 1103515245 + 12345) % 2147483648) l->head = seed;
    cells = sort(cells);
    for (list *l = cells; l; l = l->tail) sum = (sum * 31 + l->head) % 1000000007;
  }
  printf("%ld\n", sum);
}
