(* There are no effect variables. An argument that is a function has one latent effect, which covers all
   that is passed there: repeat is said to print even where it only adds. *)
let rec repeat n action = if n > 0 then begin action n; repeat (n - 1) action end

let total = ref 0
let () = repeat 10 (fun n -> total := !total + n)
let () = repeat 3 (fun n -> print_int (n * !total); print_newline ())
