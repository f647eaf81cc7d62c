(* A program that touches no cell. This runs:  certc run core_pure.ml --target seck --allow-effects print
   Give it a ref, and the same command refuses it. *)
let rec gcd a b = if b = 0 then a else gcd b (a mod b)
let add (a, b) (c, d) =
  let top = a * d + c * b and bottom = b * d in
  let common = gcd top bottom in
  (top / common, bottom / common)

let rec harmonic n = if n = 0 then (0, 1) else add (1, n) (harmonic (n - 1))

let () =
  let (top, bottom) = harmonic 10 in
  print_int top; print_string "/"; print_int bottom; print_newline ()
