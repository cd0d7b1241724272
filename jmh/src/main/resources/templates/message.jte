@param String name
@param int count
@param String folder
Hello ${name}, you have ${count} new messages in ${folder}.