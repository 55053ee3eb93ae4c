function line = encode_answer(answer)
% An answer as one line of JSON. Octave's jsonencode writes 1e-20 as 0, so it gets the text only.
  members = fieldnames(answer)';
  for i = 1:numel(members)
    members{i} = sprintf('"%s":%s', members{i}, encode_value(answer.(members{i})));
  end
  line = ['{', strjoin(members, ','), '}'];
end

function text = encode_value(value)
  if ischar(value)
    text = jsonencode(value);
  elseif any(imag(value(:)) ~= 0)
    text = 'null';  % sprintf would write the real and imaginary parts as separate numbers.
  elseif isscalar(value)
    text = sprintf('%.17g', real(value));
  else
    if isvector(value)
      value = value(:);
    end
    rows = cellfun(@encode_value, num2cell(value, 2), 'UniformOutput', false);
    text = ['[', strjoin(rows', ','), ']'];
  end
end
