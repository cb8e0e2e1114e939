package incumbent

import "slices"

// RunnersUp are the next best selections that were offered, best first. They are
// valid until the next offer.
func (p *Pool) RunnersUp() []Answer { return p.others }

// remember ranks an answer that is not the best. It takes over the answer's
// memory, and leaves other memory in its place.
func (p *Pool) remember(answer *Answer) {
	if answer.selection == p.selection {
		return
	}
	i := p.placeOf(answer.selection)
	switch {
	case i >= 0:
	case len(p.others) < mostRunnersUp:
		i, p.others = len(p.others), append(p.others, Answer{Objective: none})
	default:
		i = mostRunnersUp - 1
	}
	if answer.Objective >= p.others[i].Objective {
		return
	}
	p.others[i], *answer = *answer, p.others[i]
	for ; i > 0 && p.others[i].Objective < p.others[i-1].Objective; i-- {
		p.others[i], p.others[i-1] = p.others[i-1], p.others[i]
	}
}

// promote makes the answer the best, and the best so far a runner-up.
func (p *Pool) promote(answer *Answer) {
	if i := p.placeOf(answer.selection); i >= 0 {
		p.others = slices.Delete(p.others, i, i+1)
	}
	p.Answer, *answer = *answer, p.Answer
	if answer.Objective < none {
		p.remember(answer)
	}
}

func (p *Pool) placeOf(selection uint64) int {
	return slices.IndexFunc(p.others, func(a Answer) bool { return a.selection == selection })
}

// Fingerprint is the same for the same items in any order.
func Fingerprint(items []int) (sum uint64) {
	for _, item := range items {
		h := (uint64(item) + 1) * 0x9e3779b97f4a7c15
		sum += (h^h>>29)*0xbf58476d1ce4e5b9 ^ h>>32
	}
	return sum
}
