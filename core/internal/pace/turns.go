package pace

// Turns divides quanta between two tasks.
type Turns struct {
	// lead is how many quanta the first task is ahead of its share.
	lead float64
}

// NextIsFirst reports whether the next quantum goes to the task that has this share.
func (t *Turns) NextIsFirst(share float64) bool {
	t.lead -= share
	if t.lead < 0 {
		t.lead++
		return true
	}
	return false
}
