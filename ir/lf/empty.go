package lf

// EmptyTypes returns the declared types of which no constructor can make a value. A variable may have such a
// type all the same, so a proof may rest on a value that does not exist.
func (d *Data) EmptyTypes() (empty []TypeDeclaration) {
	missing, users := make([]int, len(d.Constructors)), map[string][]int{}
	var ready []int // the constructors that lack no argument
	for i, k := range d.Constructors {
		for _, t := range k.Args {
			if t.Sort == Named && t.Lists == 0 {
				missing[i]++
				users[t.Name] = append(users[t.Name], i)
			}
		}
		if missing[i] == 0 {
			ready = append(ready, i)
		}
	}
	inhabited := map[string]bool{}
	for ; len(ready) > 0; ready = ready[1:] {
		if name := d.Constructors[ready[0]].Result.Name; !inhabited[name] {
			inhabited[name] = true
			for _, i := range users[name] {
				if missing[i]--; missing[i] == 0 {
					ready = append(ready, i)
				}
			}
		}
	}
	for _, t := range d.Types {
		if !inhabited[t.Name] {
			empty = append(empty, t)
		}
	}
	return empty
}
