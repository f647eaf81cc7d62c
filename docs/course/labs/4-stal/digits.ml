(* How many of the numbers from 1 to n end in 7? *)
let rec sevens n =
  if n = 0 then 0
  else (if n mod 10 = 7 then 1 else 0) + sevens (n - 1)

let () = print_int (sevens 300000); print_newline ()
