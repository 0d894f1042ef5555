package oracle

import (
	"context"
	"errors"
	"fmt"
	"path/filepath"
	"slices"
	"sync"
	"time"

	"example.com/algograde/grader/internal/intake"
	"example.com/algograde/grader/internal/language"
	"example.com/algograde/grader/internal/language/all"
	"example.com/algograde/grader/internal/run"
	"example.com/algograde/grader/internal/sandbox"
	"example.com/algograde/grader/internal/signature"
	"example.com/algograde/grader/internal/value"
)

// A course's functions get limits well above a student's.
const (
	programCPU    = 60 * time.Second
	programMemory = 2 << 30
	programOutput = 64 << 20
	programAnswer = 256 << 20
)

// Signatures returns the functions that a course may write beside the model.
// They see the values behind items, and no callbacks.
//
//	precondition(inputs...) -> bool
//	check(inputs..., expected, actual) -> str, empty if actual is right
//	generate(kind: str, size: int, seed: int) -> the inputs
//
// A tuple reaches check part by part. A None never does: it is right exactly
// when None is expected.
func Signatures(f signature.Function) (precondition, check, generate signature.Function) {
	inputs := unveiled(signature.Type{Kind: signature.Tuple, Fields: f.Inputs()})
	precondition = signature.Function{ID: "precondition", Params: inputs.Fields, Result: signature.Type{Kind: signature.Bool}}

	check = signature.Function{ID: "check", Params: slices.Clone(inputs.Fields), Result: signature.Type{Kind: signature.String}}
	result := unveiled(f.Result)
	if result.Kind == signature.Optional {
		result = *result.Elem
	}
	for _, role := range []string{"expected", "actual"} {
		if result.Kind != signature.Tuple {
			check.Params = append(check.Params, signature.Field{Name: role, Type: result})
		}
		for _, part := range result.Fields {
			check.Params = append(check.Params, signature.Field{Name: role + "_" + part.Name, Type: part.Type})
		}
	}

	generate = signature.Function{ID: "generate", Result: inputs, Params: []signature.Field{
		{Name: "kind", Type: signature.Type{Kind: signature.String}}, {Name: "size"}, {Name: "seed"},
	}}
	if len(inputs.Fields) == 1 {
		generate.Result = inputs.Fields[0].Type
	}
	return precondition, check, generate
}

// unveiled replaces each item in t by the type behind it.
func unveiled(t signature.Type) signature.Type {
	if t.Kind == signature.Item {
		return *t.Elem
	}
	if t.Elem != nil {
		t.Elem = new(unveiled(*t.Elem))
	}
	t.Fields = slices.Clone(t.Fields)
	for i := range t.Fields {
		t.Fields[i].Type = unveiled(t.Fields[i].Type)
	}
	return t
}

func (o *Oracle) bindPrograms(ctx context.Context, box *sandbox.Box, progress func(string)) {
	programs, f := o.exercise.Programs, o.exercise.Function
	preconditionFunc, checkFunc, generateFunc := Signatures(f)
	if programs.Model != nil {
		o.solve = o.program(ctx, box, progress, *programs.Model, f)
	}
	if programs.Precondition != nil {
		call := o.program(ctx, box, progress, *programs.Precondition, preconditionFunc)
		o.unmet = func(args []any) (string, error) {
			if met, err := call(args); err != nil || met.(bool) {
				return "", err
			}
			return programs.Precondition.Path, nil
		}
	}
	if programs.Checker != nil {
		call := o.program(ctx, box, progress, *programs.Checker, checkFunc)
		o.check = func(args []any, expected, actual any) (string, error) {
			if expected == nil || actual == nil {
				return noneMismatch(expected, actual), nil
			}
			answers := []any{expected, actual}
			if f.Result.Kind == signature.Tuple {
				answers = slices.Concat(expected.([]any), actual.([]any))
			}
			reason, err := call(slices.Concat(args, answers))
			if err != nil {
				return "", err
			}
			return reason.(string), nil
		}
	}
	if programs.Generator != nil {
		call := o.program(ctx, box, progress, *programs.Generator, generateFunc)
		o.Generate = func(kind string, size, seed int) ([]any, error) {
			inputs, err := call([]any{kind, size, seed})
			if parts, several := inputs.([]any); several {
				return parts, err
			}
			return []any{inputs}, err
		}
	}
}

func noneMismatch(expected, actual any) string {
	switch {
	case expected != nil:
		return "there is an answer for this input"
	case actual != nil:
		return "there is no answer for this input"
	}
	return ""
}

// program returns a function that calls f in the file. Its errors name the file
// and the line but quote none of the source, since students read them too.
func (o *Oracle) program(ctx context.Context, box *sandbox.Box, progress func(string), file intake.File, f signature.Function) func([]any) (any, error) {
	l := all.Of(file.Path)
	runner := &run.Runner{Box: box, Function: f, Memory: programMemory, Output: programOutput, Slowdown: l.Info().Slowdown}
	o.runners = append(o.runners, runner)
	build := sync.OnceValue(func() (err error) {
		runner.Program, err = l.Build(ctx, box, language.Request{Function: f, Solution: file, Memory: programMemory, Progress: progress})
		if rejection := (*language.Rejection)(nil); errors.As(err, &rejection) {
			return &Failure{o.place(file, rejection.Location), "it does not build", rejection.Message}
		}
		return err
	})
	return func(args []any) (any, error) {
		if err := build(); err != nil {
			return nil, err
		}
		outcome, err := runner.Call(ctx, run.Call{Args: args, CPU: programCPU, MaxAnswer: programAnswer})
		if err != nil || outcome.Fault == nil {
			return outcome.Answer, err
		}
		crash := outcome.Fault.Describe()
		return nil, &Failure{o.place(file, crash.Location), fmt.Sprintf("it failed on %.200s", value.InputJSON(f, args)), crash.Message}
	}
}

func (o *Oracle) place(file intake.File, location language.Location) string {
	place := filepath.Join(o.exercise.Dir, file.Path)
	if location.Line > 0 {
		place += fmt.Sprintf(":%d", location.Line)
	}
	return place
}

// Failure is a fault in one of a course's own functions.
type Failure struct {
	Place, What string
	// Detail may quote the function's source, so it is for staff only.
	Detail string
}

func (f *Failure) Error() string { return f.Place + ": " + f.What }

// ForStaff spells an error with any detail that students must not see.
func ForStaff(err error) string {
	if failure := (*Failure)(nil); errors.As(err, &failure) {
		return err.Error() + ": " + failure.Detail
	}
	return err.Error()
}
