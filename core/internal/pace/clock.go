package pace

import "time"

var epoch = time.Now()

// Now is the time since the program began.
func Now() time.Duration { return time.Since(epoch) }
