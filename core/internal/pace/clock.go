package pace

import "time"

var epoch = time.Now()

// Now is the time since the program began. Structs hold this and not a time.Time,
// which would link the parsing and formatting of dates into the wasm.
func Now() time.Duration { return time.Since(epoch) }
