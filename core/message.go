package core

import "dashqp/core/internal/message"

// Message is a warning, a conflict or a fault, in a form that a program can act on
// or word for itself. Later releases may add codes, so fall back on Text.
type Message struct {
	// Code names the kind of message, such as "rank_below_k".
	Code string `json:"code"`
	// Args holds the values in Text by name: numbers as printed there, and names unquoted.
	Args map[string]string `json:"args"`
	// Text is the message in English.
	Text string `json:"text"`
}

func newMessage(code string, values ...any) Message { return Message(message.New(code, values...)) }

func (r *run) warn(code string, values ...any) {
	r.messages = append(r.messages, newMessage(code, values...))
}
