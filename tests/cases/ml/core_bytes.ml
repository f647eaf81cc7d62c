let () = print_string "\255\000é\xe9\u{fffd}\n"
