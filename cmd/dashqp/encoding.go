package main

import "golang.org/x/text/encoding/htmlindex"

// decodeText is a [data.Decoder]. It knows the same labels as a browser does.
func decodeText(content []byte, label string) ([]byte, error) {
	encoding, err := htmlindex.Get(label)
	if err != nil {
		return nil, err
	}
	return encoding.NewDecoder().Bytes(content)
}
