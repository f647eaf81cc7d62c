(* power b n is b to the n. *)
let power b n =
  let result = ref 1 in
  let rec loop k = if k > 0 then (result := !result * b; loop (k - 1)) else () in
  loop n;
  !result

let () = print_int (power 3 10); print_newline ()
