(* Effects. `certc check --target seck` shows what each function may do, and to which region:
   balance only reads, deposit also writes, and interest does nothing at all. *)
let balance account = !account
let deposit account amount = account := !account + amount
let interest amount = amount * 3 / 100

(* The two accounts may lie in different regions. *)
let transfer source target amount =
  if balance source >= amount then begin
    deposit source (-amount);
    deposit target amount
  end

let () =
  let savings = ref 1000 and current = ref 50 in
  deposit savings (interest (balance savings));
  transfer savings current 200;
  transfer current savings 5000;
  print_int (balance savings); print_string " "; print_int (balance current); print_newline ()
