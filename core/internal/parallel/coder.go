package parallel

import "math"

// coder writes or reads a message, so that one function describes both ways.
// Both ends run the same program, so the bytes need no version and no checks.
type coder struct {
	bytes   []byte
	writing bool
}

func whole[T ~int | ~int64 | ~uint64 | ~uint8](c *coder, v *T) {
	word := uint64(*v)
	c.word(&word)
	if !c.writing {
		*v = T(word)
	}
}

func (c *coder) word(v *uint64) {
	if c.writing {
		for shift := 0; shift < 64; shift += 8 {
			c.bytes = append(c.bytes, byte(*v>>shift))
		}
		return
	}
	*v = 0
	for i, b := range c.bytes[:8] {
		*v |= uint64(b) << (8 * i)
	}
	c.bytes = c.bytes[8:]
}

func number(c *coder, v *float64) {
	bits := math.Float64bits(*v)
	c.word(&bits)
	if !c.writing {
		*v = math.Float64frombits(bits)
	}
}

func flag(c *coder, v *bool) {
	switch {
	case !c.writing:
		*v, c.bytes = c.bytes[0] != 0, c.bytes[1:]
	case *v:
		c.bytes = append(c.bytes, 1)
	default:
		c.bytes = append(c.bytes, 0)
	}
}

func optional[T any](c *coder, v **T, code func(*coder, *T)) {
	present := *v != nil
	flag(c, &present)
	if !present {
		return
	}
	if !c.writing {
		*v = new(T)
	}
	code(c, *v)
}

// size codes a list's length, and makes room for it.
func size[T any](c *coder, v *[]T) {
	n := len(*v)
	whole(c, &n)
	if !c.writing && n > 0 {
		*v = make([]T, n)
	}
}

func list[T any](c *coder, v *[]T, code func(*coder, *T)) {
	size(c, v)
	for i := range *v {
		code(c, &(*v)[i])
	}
}

// small codes a list of single bytes.
func small[T ~uint8](c *coder, v *[]T) {
	size(c, v)
	if c.writing {
		for _, b := range *v {
			c.bytes = append(c.bytes, byte(b))
		}
		return
	}
	for i := range *v {
		(*v)[i] = T(c.bytes[i])
	}
	c.bytes = c.bytes[len(*v):]
}
