package main

import (
	"encoding/json"
	"log"
	"slices"
	"strings"
)

type schema = map[string]any

// problemSchema describes the form of a problem file. Problem.Validate checks its meaning.
func problemSchema(s source) (string, error) {
	root := s.schemaOf("problem.Problem")
	root["$schema"] = "https://json-schema.org/draft/2020-12/schema"
	root["title"] = "DASH Solver problem file"
	root["properties"].(schema)["version"] = schema{"enum": []any{1, nil}}
	root["properties"].(schema)["$schema"] = schema{"type": []string{"string", "null"}}
	text, err := json.MarshalIndent(root, "", "  ")
	return string(text) + "\n", err
}

func (s source) schemaOf(goType string) schema {
	goType = strings.TrimPrefix(goType, "*")
	if element, ok := strings.CutPrefix(goType, "[]"); ok {
		return schema{"type": "array", "items": s.schemaOf(element)}
	}
	if name, ok := map[string]string{"bool": "boolean", "string": "string", "int": "integer", "float64": "number"}[goType]; ok {
		return schema{"type": name}
	}
	fields := s.lookUp(goType).fields()
	if fields == nil {
		log.Panicf("%s has no counterpart in the problem file", goType)
	}
	properties, required := schema{}, []string{}
	for _, f := range fields {
		properties[f.name] = s.fieldSchema(f)
		if slices.Contains(f.options, "required") {
			required = append(required, f.name)
		}
	}
	return schema{"type": "object", "properties": properties, "required": required, "additionalProperties": false}
}

func (s source) fieldSchema(f field) schema {
	property := s.schemaOf(f.goType)
	allowed := []any{property["type"]}
	for _, option := range f.options {
		switch option {
		case "perItem":
			allowed = append(allowed, "number")
		case "openBelow", "openAbove":
			if property["items"] != nil {
				property["items"] = schema{"type": []string{"number", "null"}}
			}
		case "items":
			property["items"] = schema{"type": []string{"string", "integer"}}
		}
	}
	if !slices.Contains(f.options, "required") {
		property["type"] = append(allowed, "null")
	}
	if f.doc != "" {
		property["description"] = strings.Join(strings.Fields(f.doc), " ")
	}
	return property
}
