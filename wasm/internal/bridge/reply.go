//go:build js && wasm

package bridge

import "syscall/js"

// A BulkyReply sends its matrices as bytes, beside the JSON of the rest.
type BulkyReply struct {
	Fields   any
	Matrices map[string][][]float64
}

// A BlobReply is a file that gathers outside the wasm's memory, which never shrinks.
type BlobReply struct {
	// Fields go beside the file, as JSON.
	Fields any
	parts  []any
}

// Add appends to the file, as a Write would.
func (b *BlobReply) Add(part []byte) (int, error) {
	b.parts = append(b.parts, BytesFor(part))
	return len(part), nil
}

// encodeReply makes protocol.ts's Payload.
func encodeReply(reply any) (map[string]any, error) {
	matrices := map[string]any{}
	payload := map[string]any{"matrices": matrices}
	if file, ok := reply.(*BlobReply); ok {
		reply, payload["blob"] = file.Fields, js.Global().Get("Blob").New(file.parts)
	}
	if bulky, ok := reply.(BulkyReply); ok {
		reply = bulky.Fields
		for name, rows := range bulky.Matrices {
			matrix, err := encodeMatrix(name, rows)
			if err != nil {
				return nil, err
			}
			matrices[name] = matrix
		}
	}
	text, err := encodeJSON(reply)
	payload["json"] = text
	return payload, err
}
