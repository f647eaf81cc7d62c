let p = { x = 1 } (* error 9: no records *)
let n = List.length [] (* error: qualified names such as `List.length` *)
let x = 1.5 (* error: no floats *)
let c = 'a' (* error: no characters *)
let a = [| 1 |] (* error: no arrays *)
let f ~x = x (* error: labelled *)
let o = object end (* error: no objects *)
let v = `A (* error: polymorphic variants *)
let () = assert true (* error: `assert` *)
let n = 12L (* error: not a number of type int *)
let f x = match x with exception Exit -> 0 (* error: exception patterns *)
let x = 1 + ) (* error: expected an expression, found `)` *)
let () = if true then (); else () (* error: remove the `;` *)
let x = (+ ] (* error: expected *)
let x = [;] (* error: found `;` *)
---
open List (* error: no modules *)
---
let () = if true then (); () else () (* error: this `else` has no `if` *)
---
let x = 1 | _ -> 2 (* error: belongs to no `match` *)
---
let x = 1
let y = 2 in y (* error: needs `;;` *)
---
let () = print_int 1;
let y = 2 (* error: needs its `in` *)
---
let x = 4611686018427387905 (* error: 63 bits *)
---
let s = "\q" (* error: bad escape *)
---
let s = "\300" (* error: bad escape *)
---
let s = "open (* error 9: never closed *)
---
let times = (*) (* error 13: this comment is never closed *)
---
let x = Some 1 2 (* error 16: one argument *)
---
let f (g x) = x (* error: only a constructor takes an argument *)
---
let f = function "a" -> 1 (* error: no string patterns *)
---
let f (x : (int, int)) = x (* error: `a * b` *)
---
let () = for (a, b) = 1 to 2 do () done (* error: must be a name *)
---
let f → = 1 (* error: found `→` *)
---
let f = fun (x : int × int) → fst x × 2 ≤ 3 && 1 ≠ 2 && 2 ≥ 1
