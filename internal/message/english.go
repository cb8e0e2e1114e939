package message

import "maps"

// english holds the sentence of every code. Codes and the names of their arguments
// are public: add to them, but do not change them.
var english = union(aboutSolves, aboutTables, aboutLists, aboutCertificates)

func union(tables ...map[string]string) map[string]string {
	all := map[string]string{}
	for _, table := range tables {
		maps.Copy(all, table)
	}
	return all
}
