% Connects the functions beside this file to eigenoracle:
%
%     eigenoracle verify -- octave-cli --quiet --no-history adapter.m
%
% To judge your own code, call it from answer_request.m.

addpath(fileparts(mfilename('fullpath')));
warning('off', 'Octave:nearly-singular-matrix');  % Such matrices are the rule here.
while true
  try
    line = input('', 's');  % On a pipe, fgetl(stdin) would wait for the line after this one.
  catch
    break  % The input has ended.
  end
  request = decode_request(line);
  try
    answer = answer_request(request);
  catch failure
    answer = struct('status', 'error', 'message', failure.message);
  end
  answer.id = request.id;
  fprintf('%s\n', encode_answer(answer));
  if exist('OCTAVE_VERSION', 'builtin')
    fflush(stdout);
  end
end
