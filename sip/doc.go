// Package sip makes and verifies deposit packages for the National Library of
// Sweden (KB), under its FGS-PUBL specification.
//
// Start with [Pack]: it turns a folder and its sheet, metadata.yaml, into a zip
// or a tar that holds the files and their sip.xml. [Check] reports what Pack
// would, and writes nothing. [Verify] checks a finished package, whoever made it.
//
// A program that has its descriptions as values gives them in [Input].Publications,
// and needs no sheet.
//
// # What is promised
//
// The source is never changed. The output's name holds either a complete package
// or what it held before, whether the run fails, is cancelled or is killed. The
// same input and the same [PackOptions].Date give the same bytes.
//
// # Problems
//
// Every result has Findings, also when there is an error: all the problems at
// once, each with its place, cause and remedy. An error that wraps
// [finding.ErrInvalid] means that the input is at fault, and the findings say
// how. Any other is the context's, or a failure of the system.
package sip
