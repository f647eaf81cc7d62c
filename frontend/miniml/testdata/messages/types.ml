let x = 1 + true (* error 13: has type bool, but int is expected *) (* note 11: int is expected because of this *)
---
let f x = x + 1 (* note 13: int is expected because of this *)
let y = f (1, true) (* error 12: has type int * bool, but int is expected *)
---
let l = [1; (* note 10: because of this *)
  "a"] (* error: has type string, but int *)
---
let f x = x x (* error: would have to contain itself *)
---
let add a b = a + b
let () = print_int (add 1) (* error: an argument may be missing *) (* note: int is expected *)
---
let () = print_int 1 2 (* error: takes only 1 argument *)
---
let x = 1 2 (* error: not a function *)
---
let x = if true then 1 (* error: without `else` has type int, but unit *) (* note: unit is expected *)
---
let id x = x
let f = id id (* note: the value restriction *)
let a = f 1 (* note: int is expected because of this *)
let b = f true (* error: has type bool, but int *)
---
let f g = (g 1, g true) (* error: has type bool *) (* note: int is expected *)
---
let f (x : 'a) = let g (y : 'a) = y in (g 1, g true) (* error: has type bool *) (* note: int is expected *)
---
let same a b = a = b (* note: became int *)
let x = same true true (* error: has type bool, but int *)
---
let x = [1] = [] (* error: no comparison of values of type int list *) (* note: the comparison is here *)
---
let s = "a" ^ "b" (* error: no string concatenation *)
---
let l = [] @ [] (* error: no list concatenation *)
---
let x = 1 +- 2 (* error: need a space *)
---
let f n = f n (* error: needs `let rec` *)
---
let x = print_itn 1 (* error: did you mean print_int? *)
---
let x = (let y = 1 in y) + y (* error 28: y is not defined *)
---
let rec l = 1 :: l (* error: no recursive values *)
---
let rec (f, g) = (1, 2) (* error: not patterns *)
---
let f (x, x) = x (* error 11: bound twice *) (* note 8: the first *)
---
let f = function Some x | None -> 1 (* error: x must be bound on both sides *)
---
let f = function None | Some x -> 1 (* error: x must be bound on both sides *)
---
type t = A of int * int
let f p = A p (* error: takes 2 arguments, but has 1 *)
---
let x = Non (* error: did you mean None? *)
---
type t = A | A (* error: two constructors *) (* note: the first *)
---
type t = A and t = B (* error: defined twice *) (* note: the first *)
---
type t = u list and u = t (* error: contains itself *)
---
type t = A of 'a (* error: not a parameter of t *)
---
type t = list (* error: takes 1 argument, but has 0 *)
---
type t = float (* error: no floats *)
---
exception E of 'a (* error: cannot have the type variable *)
---
type t = A
let a = A
type t = B
let b = [B; a] (* error: two different types are named t *) (* note: t is expected *)
---
let () = raise Match_failure (* error: only a match that fails *)
---
let a = 1 + true (* error: has type bool *) (* note: int is expected *)
let b = a 1 + a
let rec c x = if x then 1 else c (* error: has type *) (* note: int is expected *)
let () = print_int (c b); print_string a
let () = print_int missing (* error: missing *)
