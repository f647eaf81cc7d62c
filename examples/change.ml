(* Making change by backtracking, with an exception for a dead end. On STAL a raise is three instructions,
   however deep the stack is. *)
exception Stuck

let rec change coins amount =
  match coins with
  | _ when amount = 0 -> []
  | [] -> raise Stuck
  | coin :: smaller when coin > amount -> change smaller amount
  | coin :: smaller -> ( try coin :: change coins (amount - coin) with Stuck -> change smaller amount)

let rec show = function
  | [] -> print_newline ()
  | [ last ] -> print_int last; print_newline ()
  | coin :: rest -> print_int coin; print_string " + "; show rest

let () =
  show (change [ 25; 10; 3 ] 61);
  try show (change [ 5; 2 ] 3) with Stuck -> print_endline "3 cannot be changed"
