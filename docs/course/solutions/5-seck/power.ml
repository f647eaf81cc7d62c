(* power b n is b to the n. *)
let power b n =
  let rec loop k result = if k > 0 then loop (k - 1) (result * b) else result in
  loop n 1

let () = print_int (power 3 10); print_newline ()
