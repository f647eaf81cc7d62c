(* Functions as values. In the certificate each closure is a pair whose type hides what it captured.
   Compare `--emit stal` with and without -O0, and with --target tal. *)
let compose f g x = f (g x)

let rec iterate n f = if n = 0 then fun x -> x else compose f (iterate (n - 1) f)

(* Two closures over one cell. *)
let account opening =
  let balance = ref opening in
  ((fun amount -> balance := !balance + amount), fun () -> !balance)

let () =
  let deposit, balance = account 100 in
  for year = 1 to 3 do deposit (balance () / 10 + year) done;
  print_int (balance ());
  print_newline ();
  print_int (iterate 10 (fun x -> 2 * x) 1);
  print_newline ()
