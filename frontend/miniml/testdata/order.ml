(* Precedence and the order of evaluation. (* Comments nest, "*)" and '"' aside. *) *)
let p n = print_int n; print_string " "; n
let t n = p n > 0
let show n = print_int n; print_newline ()
let () = show (p 1 + p 2 * p 3 - p 4 / p 2 mod p 5)
let () = show (- p 2 * - 3 - -1 + (- - 4))
let () = show ((ignore (p 1); fun a b -> a - b) (p 2) (p 3))
let (a, b) = (p 1, p 2)
let () = let (a, b) = (p 1, p 2) in show (a + b)
let () = let (a, (b, c)) = (p 1, (p 2, p 3)) in show (a + b + c)
let () = let (Some a, b) = (Some (p 1), p 2) in show (a + b)
let () = let ((), b) = (ignore (p 1), p 2) in show b
let () = let (1, b) = (p 1, p 2) in show b
let () = let (Some a, b) = (Some (p 1), p 2) and c = p 3 in show (a + b + c)
let (Some a, b) = (Some (p 1), p 2)
let () = let (a, b) as c = (p 1, p 2) in show (a + fst c)
let () = match p 1, (p 2, p 3), p 4 with a, (b, _), _ -> show (a + b)
let () = match p 1, p 2 with x -> show (fst x)
let () = match ((p 1, p 2) : int * int) with 1, _ -> show 0 | x -> show (snd x)
let () = let a = p 1 and b = p a in show (a + b)
let _ = [p 1; p 2; p 3;], p 4 :: p 5 :: [p 6]
let () = for i = p 1 to p 3 do print_int i done; for _ = p 2 downto p 1 do print_int 7; done
let () = for i = max_int - 1 to max_int do show i done; for i = min_int + 1 downto min_int do show i done
let () = for i = 1 to 0 do show i done
let () = if t 0 && t 1 || t 2 && not (t 0) || t 3 then show 1
let () = if (&&) (t 0) (t 1) then show 1 else show 0
let () = let f = (&&) in if f (t 0) (t 1) then show 1 else show 0
let r = ref 0
let () = if true then r := 1 else r := 2; show !r
let () = (ignore (p 1); r) := p 2; incr r; decr r; decr r; show !r
let () = if false then if true then show 1 else show 2; show 3
let () = if true then let x = 1 in show x; show 2 else show 3
let () = show (1 + if false then 2 else 3 + 4)
let () = show (2 * match 1 with 0 -> 0 | n -> n + 1)
let () = show (snd (if true then 1, 2 else 3, 4))
let () = match [fun x -> show x; 2] with [f] -> show (f 1) | _ -> ()
let () = while !r < 4 do incr r; print_int !r done
let () = if 1 < 2 = true && false < true && 1 != 2 && 1 == 1 then show 1
let () = show (min (p 1) (p 2) + max 3 4 + abs (-5) + succ 1 + pred 1)
let () = show (0xff + 0b11 + 0o17 + 1_000 + 010); show 0x7fff_ffff_ffff_ffff; show (-4611686018427387904)
let () = show (max_int + 1); show (min_int / -1); show (-7 / 2); show (-7 mod 2)
let () = print_endline "a\tb\\\"\065\x42\o103\u{e9}\ \
    c (* d"
let () = try show (p 1 / p 0 / p 2) with Division_by_zero -> show 0
let ( |> ) x f = f x and ( ** ) a b = a * 10 + b
let () = 1 ** 2 ** 3 |> show
let () = let ( + ) = ( * ) and ( - ) a b = a + b in show (2 + 3 - -a)
let () = let ( && ) a b = a || b in if t 1 && t 0 then show 1
;; show 1; ;; let x = 2 in show x;;
begin end; begin show 3; end
