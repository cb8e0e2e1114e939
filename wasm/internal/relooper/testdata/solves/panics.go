package main

import (
	"fmt"
	"reflect"
	"runtime"
	"runtime/debug"
)

type named struct{ name string }

func (n named) String() string { return n.name }

var (
	empty   []int
	nothing *named
	wrapped fmt.Stringer = nothing
)

// printPanics leans on the symbol table: each panic is raised on a stack that has been
// moved and scanned, and is traced and recovered.
func printPanics() {
	for _, fail := range []func(){
		func() { panic("plain") },
		func() { fmt.Println(empty[len(empty)+3]) },
		func() { fmt.Println(nothing.name) },
		func() { fmt.Println(wrapped.String()) },
		func() { panic(reflect.ValueOf(named{"by reflection"}).Method(0).Interface().(func() string)()) },
	} {
		func() {
			defer func() { fmt.Println(recover(), len(debug.Stack()) > 0) }()
			descend(500, &named{"kept"}, fail)
		}()
	}
}

func descend(depth int, above *named, fail func()) {
	if depth == 0 {
		runtime.GC()
		fmt.Println(above.name)
		fail()
		return
	}
	descend(depth-1, &named{above.name[1:] + above.name[:1]}, fail)
}
