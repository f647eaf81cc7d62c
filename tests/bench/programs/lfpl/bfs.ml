type tree = Tip | Bin of tree * int * tree

let rec grow depth label = if depth = 0 then Tip else Bin (grow (depth - 1) (2 * label), label, grow (depth - 1) ((2 * label) + 1))

let rec drain front back sum =
  match front with
  | [] -> ( match back with [] -> sum | _ -> drain (List.rev back) [] sum)
  | Tip :: rest -> drain rest back sum
  | Bin (l, x, r) :: rest -> drain rest (r :: l :: back) ((sum * 31 + x) mod 1000000007)

let rec repeat rounds sum = if rounds = 0 then sum else repeat (rounds - 1) (drain [ grow 16 rounds ] [] sum)
let () = print_int (repeat 200 0); print_newline ()
